title: A response and then its body each arrive in a task
host: window
spec: [fetch/response-task, fetch/body-task, html/checkpoint-drains]
why: Neither can be had from microtasks alone, even when the whole body has long been there.
needs: [http-server]
unmodelled: The model has no network.
code: |
  async function microtasks(label) {
    for (let i = 0; i < 50; i++) await null;
    log(label);
  }
  fetch('data.txt').then(async (response) => {
    log('response');
    await new Promise((resolve) => setTimeout(resolve, 100));
    response.text().then(() => log('body'));
    microtasks('second chain end');
  });
  microtasks('first chain end');
files:
  data.txt: |
    text
expect:
  order: [first chain end, response, second chain end, body]
