title: Adding a listener a second time neither repeats it nor moves it
host: web
spec: [dom/listener-duplicate, dom/listener-order]
why: The second call finds the same type, callback and capture flag, and does nothing.
code: |
  const target = new EventTarget();
  const twice = () => log('added twice');
  target.addEventListener('ping', twice);
  target.addEventListener('ping', () => log('other'));
  target.addEventListener('ping', twice);
  target.dispatchEvent(new Event('ping'));
expect:
  order: [added twice, other]
