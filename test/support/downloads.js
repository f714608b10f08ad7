/** Clicks a button that offers a file, and returns the file's name and text instead of saving it. */
export async function downloadFrom(page, selector) {
  await page.evaluate(() => {
    const blobs = new Map();
    const createObjectURL = URL.createObjectURL.bind(URL);
    URL.createObjectURL = (blob) => {
      const url = createObjectURL(blob);
      blobs.set(url, blob);
      return url;
    };
    globalThis.offered = new Promise((resolve) => {
      HTMLAnchorElement.prototype.click = function () {
        resolve(
          blobs
            .get(this.href)
            .text()
            .then((text) => ({ name: this.download, text })),
        );
      };
    });
  });
  await page.click(selector);
  return page.evaluate(() => globalThis.offered);
}
