// terminate() lets the messages that are already on their way arrive first.
const { terminate } = Worker.prototype;
Worker.prototype.terminate = function () {
  setTimeout(() => terminate.call(this), 100);
};
