import * as es from '@engine262/engine262';
import type { GuestSymbol } from './values.js';

/** https://tc39.es/ecma262/#sec-symbol.for */
export function registeredSymbol(key: string): GuestSymbol {
  const registry = es.surroundingAgent.AgentRecord.GlobalSymbolRegistry;
  const known = registry.find(({ Key }) => Key === key)?.Symbol;
  if (known) return known;
  const symbol = new es.SymbolValue(key);
  registry.push({ Key: key, Symbol: symbol });
  return symbol;
}
