import { checkSymbol } from './check-renderer.js';
import { mergeSymbols } from './legend-classes.js';
import type { RendererSymbol } from './renderer.js';
import { MAX_SYMBOLS } from './scheme.js';

/** Numbers symbols as they come, so that equal ones share a number. Number 0 is the common one, which all start from. */
export class SymbolPalette {
  readonly symbols: RendererSymbol[];
  readonly #byContent = new Map<string, number>();
  readonly #pictures = new Map<object, number>();
  readonly #report: (error: unknown) => void;
  #reported = false;

  constructor(common: RendererSymbol | undefined, report: (error: unknown) => void) {
    this.symbols = [common ?? {}];
    this.#report = report;
  }

  /** A symbol that is not valid, or is one too many, gets the common one. The first such is reported. */
  indexOf(symbol: RendererSymbol): number {
    try {
      const key = JSON.stringify(symbol, (name, value: unknown) => (name === 'image' ? this.#keyOf(value) : value));
      const known = this.#byContent.get(key);
      if (known !== undefined) return known;
      if (this.symbols.length === MAX_SYMBOLS) {
        if (this.#reported) return 0;
        throw new RangeError(`A renderer may have ${MAX_SYMBOLS} different symbols. Round the colours and sizes.`);
      }
      checkSymbol(symbol, 'symbol');
      this.#byContent.set(key, this.symbols.length);
      return this.symbols.push(mergeSymbols(this.symbols[0], symbol)) - 1;
    } catch (error) {
      if (!this.#reported) this.#report(error);
      this.#reported = true;
      return 0;
    }
  }

  /** As JSON, all bitmaps and canvases look alike. */
  #keyOf(image: unknown): unknown {
    if (typeof image !== 'object' || image === null) return image;
    if (!this.#pictures.has(image)) this.#pictures.set(image, this.#pictures.size);
    return this.#pictures.get(image);
  }
}
