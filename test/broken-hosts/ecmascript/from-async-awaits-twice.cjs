// Array.fromAsync awaits each element again, as if it had a mapper.
const { fromAsync } = Array;
Array.fromAsync = function (items, mapper = (value) => value, receiver) {
  return fromAsync.call(this, items, mapper, receiver);
};
