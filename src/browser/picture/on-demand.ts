/** A part of the drawing whose code is loaded when a world first needs it. */
export class OnDemand<T> {
  /** Undefined until it has come. */
  value: T | undefined;
  readonly #make: () => Promise<T | undefined>;
  #loading: Promise<void> | undefined;
  #failure: { readonly error: unknown } | undefined;

  constructor(make: () => Promise<T | undefined>) {
    this.#make = make;
  }

  load(): Promise<void> {
    this.#loading ??= this.#make().then((value) => {
      this.value = value;
    });
    return this.#loading;
  }

  /** Has it loaded, and gives undefined until it is. Throws if that has failed. */
  want(): T | undefined {
    if (this.#failure) throw this.#failure.error;
    if (!this.#loading) {
      this.load().catch((error) => {
        this.#failure = { error };
      });
    }
    return this.value;
  }
}
