import * as es from '@engine262/engine262';
import { LimitReached, outside } from '../interruption.js';
import { describePlace, type Place } from '../result.js';
import type { Run } from '../run.js';
import { attempt } from './errors.js';
import { History } from './history.js';
import { cleanRealm } from './intrinsics.js';
import { JobOrigins } from './job-origins.js';
import type { Module, ModuleRequest } from './modules.js';
import { inRealm } from './objects.js';
import { ENTRY, runningPlace } from './places.js';
import type { GuestPromise } from './promises.js';
import { Realm, type RealmOptions } from './realm.js';
import { beginSession, session } from './session.js';
import { perform, toValue } from './values.js';

/** A promise job. */
export interface Job {
  /** For traces, such as "promise job from line 3". */
  readonly text: string;
  readonly realm: Realm;
  /** What `captureContext` gave when the job's callback was registered. */
  readonly context: unknown;
  /** Throws a GuestError only in the rare case that the resolving function of a promise subclass throws. */
  run(): void;
}

/** ECMA-262's host hooks. */
export interface EngineHooks {
  /** https://tc39.es/ecma262/#sec-hostenqueuepromisejob */
  enqueueJob(job: Job): void;
  /** https://tc39.es/ecma262/#sec-hostmakejobcallback */
  captureContext?(): unknown;
  /** https://tc39.es/ecma262/#sec-host-promise-rejection-tracker */
  trackRejection?(promise: GuestPromise, operation: 'reject' | 'handle'): void;
  /** https://tc39.es/ecma262/#sec-HostLoadImportedModule */
  loadModule(request: ModuleRequest): void;
}

/** The JavaScript engine of one run. The bridge's functions act on the engine that was made last. */
export class Engine {
  readonly #run: Run;
  readonly #hooks: EngineHooks;
  readonly #realms: Realm[] = [];
  readonly #agent: es.Agent;
  readonly #origins: JobOrigins<{ context: unknown; place: Place | undefined }>;

  constructor(run: Run, hooks: EngineHooks) {
    this.#run = run;
    this.#hooks = hooks;
    const jobQueue = new es.BasicJobQueue();
    jobQueue.enqueuePromiseJob = (job) => this.#enqueue(job);
    this.#agent = new es.Agent({
      jobQueue,
      startEventLoop: false,
      eventLoop: (agent) => new es.MicroTaskEventLoop(agent),
      supportedImportAttributes: ['type'],
      onNodeEvaluation: () => this.#onNode(),
      hostHooks: {
        HostPromiseRejectionTrackers: new Set([
          (promise, operation) => hooks.trackRejection?.(promise, operation),
        ]),
        HostLoadImportedModule: (referrer, request, _, payload) => this.#load(referrer, request, payload),
        HostSystemUTCEpochNanoseconds: () => outside('Temporal.Now'),
      },
    });
    this.#origins = new JobOrigins(() => ({
      context: hooks.captureContext?.(),
      place: run.tracing ? runningPlace() : undefined,
    }));
    // The engine asks this before every change to an object, and so before it adds a reaction to a promise.
    this.#agent.debugger_tryTouchDuringPreview = (object) => {
      run.count();
      if (es.isPromiseObject(object)) this.#origins.watch(object);
      return undefined;
    };
    es.setSurroundingAgent(this.#agent);
    const history = new History();
    beginSession({ run, history, entries: 0, declaring: false });
    run.program = { place: runningPlace, state: () => history.state };
  }

  /** True when no code of the program is running: the JavaScript execution context stack is empty. */
  get stackIsEmpty(): boolean {
    return session.entries === 0;
  }

  get currentRealm(): Realm {
    return this.#realmOf(this.#agent.currentRealmRecord);
  }

  /** The first realm is the current one whenever no other has been entered. */
  createRealm(options: RealmOptions): Realm {
    const record = cleanRealm(this.#realms.length);
    if (this.#realms.length === 0) this.#agent.executionContextStack.push(record.topContext);
    const realm = new Realm(record, options);
    this.#realms.push(realm);
    return realm;
  }

  #realmOf(record: es.Realm | undefined): Realm {
    const realm = this.#realms.find((candidate) => candidate.record === record);
    if (!realm) throw new TypeError('the realm does not belong to this run');
    return realm;
  }

  #onNode(): void {
    session.declaring = false;
    this.#run.count();
    if (this.#agent.executionContextStack.length > this.#run.limits.depth) throw new LimitReached('depth');
  }

  #enqueue({ job, callerRealm }: es.Job): void {
    const { context, place } = this.#origins.ofNextJob();
    const realm = this.#realmOf(callerRealm);
    session.history.serial(job);
    this.#hooks.enqueueJob({
      text: place ? `promise job from ${describePlace(place)}` : 'promise job',
      realm,
      context,
      run() {
        session.history.add(job);
        realm.enter(() => perform(job()));
      },
    });
  }

  #load(
    referrer: es.CyclicModuleRecord | es.ScriptRecord | es.Realm,
    request: es.ModuleRequestRecord,
    payload: es.HostLoadImportedModulePayloadOpaque,
  ): void {
    const record = referrer instanceof es.Realm ? referrer : referrer.Realm;
    session.history.serial(payload);
    this.#hooks.loadModule({
      specifier: request.Specifier,
      referrer: referrer.HostDefined?.specifier ?? ENTRY,
      modules: this.#realmOf(record).modules,
      dynamic: 'data' in payload && payload.data instanceof es.PromiseCapabilityRecord,
      place: runningPlace(),
      finish: (load) =>
        inRealm(record, () => {
          let module: Module | undefined;
          const failure = attempt(() => (module = load()));
          session.history.add(payload);
          const result = module ?? es.ThrowCompletion(toValue(failure?.value));
          es.FinishLoadingImportedModule(referrer, request, payload, result);
        }),
    });
  }
}
