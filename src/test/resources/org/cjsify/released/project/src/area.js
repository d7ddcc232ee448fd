module.exports = function (side) { return side * side; };
