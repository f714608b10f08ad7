/**
 * The guest's side of the label protocol: one line per message, `<marker> <kind> "<text>"`, in ASCII.
 *
 * @param {typeof globalThis} global
 * @param {string} marker
 * @param {(line: string) => void} writeLine
 * @returns {(kind: string, text?: string) => void}
 */
export function openChannel(global, marker, writeLine) {
  var codeAt = global.Function.prototype.call.bind(global.String.prototype.charCodeAt);
  var HEX = '0123456789abcdef';

  /** @param {string} text */
  function quote(text) {
    var quoted = '';
    for (var index = 0; index < text.length; index++) {
      var code = codeAt(text, index);
      var character = text[index];
      // `%` is escaped too, since console.log would read it as a format.
      var plain = code >= 32 && code < 127 && character !== '"' && character !== '\\' && character !== '%';
      quoted += plain
        ? character
        : '\\u' + HEX[code >> 12] + HEX[(code >> 8) & 15] + HEX[(code >> 4) & 15] + HEX[code & 15];
    }
    return '"' + quoted + '"';
  }

  return function send(kind, text) {
    writeLine(marker + ' ' + kind + ' ' + quote(text || ''));
  };
}
