import { ApiObject, Collection, found } from '../api/api-object';
import { NotImplemented, WordError } from '../errors';
import { hasMember, type Profile } from '../profiles';
import {
  type Action,
  ActionType,
  type ArgumentInfo,
  type ObjectPath,
  PathType,
  type QueryInfo,
  type Request,
  type Response,
  type Results,
} from './protocol';

export interface ObjectModel {
  profile: Profile;
  root: ApiObject;
  create(typeName: string): ApiObject;
  /** Gets every error that is the stand-in's fault, and not an answer of Word's. */
  reportProblem(problem: Error): void;
}

/** Null is the "null object" of the `…OrNullObject` members. */
type Target = ApiObject | null;
type Members = Record<string, unknown>;

const camelCase = (name: string) => name[0].toLowerCase() + name.slice(1);
const pascalCase = (name: string) => name[0].toUpperCase() + name.slice(1);

/** Runs the batches of one page's office.js against the object model. It knows nothing of documents. */
export class Interpreter {
  private readonly references = new Map<string, ApiObject>();
  private readonly ids = new WeakMap<ApiObject, string>();
  private idsGiven = 0;
  private paths: Request['ObjectPaths'] = {};
  /** Edits hide in paths, so each is evaluated only once in a batch. */
  private evaluated = new Map<number, Target>();
  private location = '';

  constructor(private readonly model: ObjectModel) {}

  get referenceCount(): number {
    return this.references.size;
  }

  /** Stops at the first error, and takes nothing back. */
  run({ Actions, ObjectPaths }: Request, beforeAction: (index: number) => void): Response {
    this.paths = ObjectPaths;
    this.evaluated = new Map();
    const done: Results = { Results: [], TraceIds: [] };
    for (const [index, action] of Actions.entries()) {
      try {
        beforeAction(index);
        if (action.ActionType === ActionType.trace) done.TraceIds.push(action.Id);
        const value = this.perform(action);
        if (value !== undefined) done.Results.push({ ActionId: action.Id, Value: value });
      } catch (caught) {
        const error = caught as Error;
        if (!(error instanceof WordError)) this.model.reportProblem(error);
        const code = error instanceof WordError ? error.code : 'StandInFailure';
        const failure = { Code: code, Message: error.message, Location: this.location, ActionIndex: index };
        return { Error: failure, ProcessedResults: done, TraceIds: done.TraceIds };
      }
    }
    return done;
  }

  private perform({ ActionType: type, Name: name, ObjectPathId, ArgumentInfo, QueryInfo }: Action): unknown {
    if (type === ActionType.trace) return {};
    const target = this.resolve(ObjectPathId);
    switch (type) {
      case ActionType.instantiate:
        return target && { _ReferenceId: this.ids.get(target) };
      case ActionType.query:
        return target && this.query(target, QueryInfo ?? {});
      case ActionType.set:
        return this.set(found(target), camelCase(name), this.argumentsOf(ArgumentInfo)[0]);
      case ActionType.method:
        if (name === '_KeepReference') return void (target && this.keep(target));
        if (name === '_RemoveReference') return void this.references.delete(String(ArgumentInfo?.Arguments?.[0]));
        return this.call(found(target), camelCase(name), ArgumentInfo);
      default:
        throw new NotImplemented(`actions of type ${type}`);
    }
  }

  private resolve(id: number): Target {
    if (!this.evaluated.has(id)) this.evaluated.set(id, this.evaluate(this.paths[id]));
    return this.evaluated.get(id) as Target;
  }

  private evaluate({ ObjectPathType: type, Name: name, ParentObjectPathId, ArgumentInfo }: ObjectPath): Target {
    switch (type) {
      case PathType.root:
        return this.model.root;
      case PathType.newObject:
        return this.model.create(name);
      case PathType.method:
        return this.call(found(this.resolve(ParentObjectPathId)), camelCase(name), ArgumentInfo) as Target;
      case PathType.property: {
        const parent = this.resolve(ParentObjectPathId);
        return parent && (this.member(parent, camelCase(name)) as Target);
      }
      case PathType.reference:
        if (!this.references.has(name)) throw new WordError('InvalidObjectPath', 'The object is no longer tracked.');
        return this.references.get(name)!;
      case PathType.nullObject:
        return null;
      default:
        throw new NotImplemented(`object paths of type ${type}`);
    }
  }

  private keep(object: ApiObject): string {
    const id = this.ids.get(object) ?? `r${++this.idsGiven}`;
    this.ids.set(object, id);
    this.references.set(id, object);
    return id;
  }

  private argumentsOf(info: ArgumentInfo | undefined): unknown[] {
    const paths = info?.ReferencedObjectPathIds ?? [];
    return (info?.Arguments ?? []).map((value, index) => (paths[index] ? this.resolve(paths[index]) : value));
  }

  private checkMember(object: ApiObject, name: string): void {
    this.location = `${object.typeName}.${name}`;
    if (!hasMember(this.model.profile, this.location)) {
      throw new WordError('ApiNotFound', `${this.location} is not in ${this.model.profile.label}.`);
    }
    if (!(name in object)) throw new NotImplemented(this.location);
  }

  private member(object: ApiObject, name: string): unknown {
    this.checkMember(object, name);
    return (object as unknown as Members)[name];
  }

  private set(object: ApiObject, name: string, value: unknown): void {
    this.checkMember(object, name);
    if (!Reflect.set(object, name, value)) throw new NotImplemented(`setting ${this.location}`);
  }

  private call(object: ApiObject, name: string, info: ArgumentInfo | undefined): unknown {
    const values = this.argumentsOf(info);
    return (this.member(object, name) as (...values: unknown[]) => unknown).apply(object, values);
  }

  private query(object: ApiObject, { Select = [], Expand = [], Skip = 0, Top = Infinity }: QueryInfo): Members {
    const answer: Members = { _ReferenceId: this.ids.get(object) };
    if (object instanceof Collection) {
      const items = object
        .list()
        .slice(Skip, Skip + Top)
        .map(object.wrap);
      items.forEach((item) => this.keep(item));
      return { ...answer, _Items: items.map((item) => this.query(item, { Select, Expand })) };
    }
    for (const [name, rest] of this.selectedMembers(object, Select, Expand)) {
      const value = this.member(object, name);
      answer[pascalCase(name)] = value instanceof ApiObject ? this.query(value, { Select: rest }) : value;
    }
    return answer;
  }

  /** Each member that a query names, with what it selects inside that member. */
  private selectedMembers(object: ApiObject, select: string[], expand: string[]): Map<string, string[]> {
    const scalars = object.scalars.filter((name) => hasMember(this.model.profile, `${object.typeName}.${name}`));
    const named = select.length === 0 ? scalars : select.flatMap((path) => (path === '*' ? scalars : path));
    const members = new Map<string, string[]>();
    for (const path of [...named, ...expand]) {
      const [name, ...rest] = path.split('/');
      if (name === 'isNullObject') continue;
      members.set(name, [...(members.get(name) ?? []), ...(rest.length > 0 ? [rest.join('/')] : [])]);
    }
    return members;
  }
}
