# shellcheck shell=sh
# A lock among launchers that start together: a symbolic link whose target is its holder's process
# id, so that taking it and naming the holder are one step.

# Takes the lock $1, or fails at once if a live process holds it.
try_lock() {
  ln -s "$$" "$1" 2>/dev/null && return
  holder=$(readlink -- "$1") || return 1
  kill -0 "$holder" 2>/dev/null && return 1
  # The holder was killed. Another launcher may have seen that too, and taken the lock since.
  [ "$(readlink -- "$1")" = "$holder" ] && rm -f -- "$1"
  ln -s "$$" "$1" 2>/dev/null
}
