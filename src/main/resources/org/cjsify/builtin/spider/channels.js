"use strict";

/** First in, first out, in constant time however long it grows. */
function Queue() {
  this.first = null;
  this.last = null;
}

Queue.prototype.add = function (value) {
  var link = { value: value, next: null };
  if (this.first) {
    this.last.next = link;
  } else {
    this.first = link;
  }
  this.last = link;
};

Queue.prototype.take = function () {
  var link = this.first;
  this.first = link.next;
  if (!this.first) {
    this.last = null;
  }
  return link.value;
};

/** An unbounded queue of values, each of which goes to one reader. */
function Channel() {
  this._values = new Queue();
  this._readers = new Queue();
}

Channel.prototype.push = function (value) {
  if (this._readers.first) {
    this._readers.take()(value);
  } else {
    this._values.add(value);
  }
};

Channel.prototype.get = function () {
  var channel = this;
  return new Promise(function (resolve) {
    if (channel._values.first) {
      resolve(channel._values.take());
    } else {
      channel._readers.add(resolve);
    }
  });
};

exports.Channel = Channel;
