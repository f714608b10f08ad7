// Array iterators have a return, so breaking out of for await over an array takes one job more.
Object.getPrototypeOf([].values()).return = (value) => ({ value, done: true });
