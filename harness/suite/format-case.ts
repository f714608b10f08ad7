// A case as the text of its file. It is free of `node:*`, so that a page can save one too.
import { Document, isScalar, isSeq, Scalar, visit } from 'yaml';
import type { Case, Source } from './case.js';
import type { Order } from './expectation.js';
import { expectationOf } from './precedence.js';

export type CaseDetails = Pick<Case, 'title'> & Partial<Pick<Case, 'spec' | 'why' | 'reports' | 'origin'>>;

const withLineEnd = (code: string) => (code.endsWith('\n') ? code : `${code}\n`);

/** A case file whose `expect` is the most compact one that permits exactly `orders`. */
export function formatCase(source: Source, orders: readonly Order[], details: CaseDetails): string {
  const { host, module, needs, code, files } = source;
  const { title, spec = [], why, reports = [], origin } = details;
  const document = new Document(
    {
      title,
      host,
      ...(spec.length > 0 && { spec }),
      why,
      ...(reports.length > 0 && { reports }),
      origin,
      ...(module && { module }),
      ...(needs.length > 0 && { needs }),
      code: withLineEnd(code),
      ...(Object.keys(files).length > 0 && { files }),
      expect: expectationOf(orders),
    },
    { aliasDuplicateObjects: false },
  );
  visit(document, {
    Seq(_, list) {
      list.flow = !list.items.some(isSeq);
    },
    Scalar(_, scalar, path) {
      if (!isScalar(scalar) || typeof scalar.value !== 'string' || !scalar.value.includes('\n')) return;
      scalar.type = isSeq(path.at(-1)) ? Scalar.QUOTE_DOUBLE : Scalar.BLOCK_LITERAL;
    },
  });
  return document.toString({ lineWidth: 110, flowCollectionPadding: false });
}
