// Calls between the page and a worker, in both directions.
import { InputError, NumericalError, type InputPlace } from '../../common/errors.js';

type Service = (...args: never[]) => unknown;
type Services<All> = { readonly [Name in keyof All]: Service };

export type Call<Theirs extends Services<Theirs>> = <Name extends keyof Theirs>(
  name: Name,
  ...args: Parameters<Theirs[Name]>
) => Promise<Awaited<ReturnType<Theirs[Name]>>>;

/** An error loses its class between threads, so it travels as data. */
type Failure =
  | { readonly input: [problem: string, remedy: string, place: InputPlace] }
  | { readonly numerical: string }
  | { readonly unexpected: string };

type Message = { readonly id: number } & (
  | { readonly name: string; readonly args: never[] }
  | { readonly value: unknown }
  | { readonly failure: Failure }
);

interface Port {
  postMessage(message: Message): void;
  addEventListener(type: 'message', listener: (event: MessageEvent<Message>) => void): void;
}

function failureOf(error: unknown): Failure {
  if (error instanceof InputError) return { input: [error.problem, error.remedy, error.place] };
  if (error instanceof NumericalError) return { numerical: error.message };
  return { unexpected: error instanceof Error ? error.message : String(error) };
}

function errorOf(failure: Failure): Error {
  if ('input' in failure) return new InputError(...failure.input);
  return 'numerical' in failure
    ? new NumericalError(failure.numerical)
    : new Error(failure.unexpected);
}

export class Channel<Theirs extends Services<Theirs>> {
  private readonly waiting = new Map<number, PromiseSettlers>();
  private lastId = 0;

  constructor(
    private readonly port: Port,
    private readonly ours: Readonly<Record<string, Service>>,
  ) {
    port.addEventListener('message', ({ data }) => void this.receive(data));
  }

  /** How many calls have no answer yet. */
  get load(): number {
    return this.waiting.size;
  }

  readonly call: Call<Theirs> = (name, ...args) =>
    new Promise((resolve, reject) => {
      const id = ++this.lastId;
      this.port.postMessage({ id, name: String(name), args });
      this.waiting.set(id, { resolve, reject });
    });

  /** Fails every call that has no answer yet. */
  abandon(reason: Error): void {
    for (const { reject } of this.waiting.values()) reject(reason);
    this.waiting.clear();
  }

  private async receive(message: Message): Promise<void> {
    const { id } = message;
    if ('name' in message) {
      try {
        this.port.postMessage({ id, value: await this.ours[message.name](...message.args) });
      } catch (error) {
        this.port.postMessage({ id, failure: failureOf(error) });
      }
      return;
    }
    const caller = this.waiting.get(id);
    this.waiting.delete(id);
    if ('value' in message) caller?.resolve(message.value as never);
    else caller?.reject(errorOf(message.failure));
  }
}

interface PromiseSettlers {
  readonly resolve: (value: never) => void;
  readonly reject: (reason: Error) => void;
}
