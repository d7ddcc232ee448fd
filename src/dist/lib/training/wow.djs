such double much n
  very twice is n * 2
  rly twice bigger 9
    plz console.loge with 'much big'
  wow
wow twice
woof double be double
