import { ApiError, notImplemented } from "./errors.js";

// Office.js sends each sync as a list of actions on object paths. The objects of ./api carry Excel's own member names.
const INSTANTIATE = 1;
const QUERY = 2;
const METHOD = 3;
const SET_PROPERTY = 4;
const TRACE = 5;

const ROOT_PATH = 1;
const SERVICE_PATH = 2;
const METHOD_PATH = 3;
const PROPERTY_PATH = 4;
const INDEX_PATH = 5;
const REFERENCE_PATH = 6;

/** Runs one sync's actions in order and, like Excel, keeps the effects of those before a failure. */
export async function runBatch({ Actions, ObjectPaths }, session) {
  const batch = new Batch(ObjectPaths, session);
  const done = { Results: [], TraceIds: [] };
  for (const [index, action] of Actions.entries()) {
    try {
      if (action.ActionType === TRACE) done.TraceIds.push(action.Id);
      const Value = action.ActionType === TRACE ? null : await batch.run(action);
      done.Results.push({ ActionId: action.Id, Value });
    } catch (error) {
      if (!(error instanceof ApiError) || error.code === "NotImplemented") session.problems.push(error.message);
      const Code = error instanceof ApiError ? error.code : "GeneralException";
      return { Error: { Code, Message: error.message, ActionIndex: index }, ProcessedResults: done };
    }
  }
  return done;
}

class Batch {
  #objects = new Map();

  constructor(paths, session) {
    this.paths = paths;
    this.session = session;
  }

  async run({ ActionType, ObjectPathId, Name, ArgumentInfo, QueryInfo }) {
    const object = this.#resolve(ObjectPathId);
    switch (ActionType) {
      case INSTANTIATE:
        return object && this.#identify(object);
      case QUERY:
        await this.session.beforeReading();
        return object && this.#load(object, QueryInfo);
      case METHOD:
        return Name === "_KeepReference" ? undefined : object && this.#call(object, Name, ArgumentInfo);
      case SET_PROPERTY:
        if (!object) throw new ApiError("InvalidObjectPath", `${Name} cannot be set on a null object.`);
        return void (object[this.#member(object, Name, "set")] = ArgumentInfo.Arguments[0]);
      default:
        throw notImplemented(`actions of type ${ActionType}`);
    }
  }

  #resolve(id) {
    if (!this.#objects.has(id)) this.#objects.set(id, this.#follow(this.paths[id]));
    return this.#objects.get(id);
  }

  #follow({ ObjectPathType, ParentObjectPathId, Name, ArgumentInfo }) {
    const { root, services, references } = this.session;
    if (ObjectPathType === ROOT_PATH) return root;
    if (ObjectPathType === SERVICE_PATH && services[Name]) return services[Name];
    if (ObjectPathType === REFERENCE_PATH && references.has(Name)) return references.get(Name);
    if (ObjectPathType === REFERENCE_PATH) throw new ApiError("InvalidObjectPath", "The object has been released.");
    if (![METHOD_PATH, PROPERTY_PATH, INDEX_PATH].includes(ObjectPathType)) throw notImplemented(Name);

    const parent = this.#resolve(ParentObjectPathId);
    if (!parent) return null;
    if (ObjectPathType === PROPERTY_PATH) return parent[this.#member(parent, Name, "get")];
    return this.#call(parent, ObjectPathType === INDEX_PATH ? "GetItem" : Name, ArgumentInfo);
  }

  #call(object, name, { Arguments, ReferencedObjectPathIds } = {}) {
    const args = (Arguments ?? []).map((value, i) =>
      ReferencedObjectPathIds?.[i] ? this.#resolve(ReferencedObjectPathIds[i]) : (value ?? undefined),
    );
    return object[this.#member(object, name, "value")](...args);
  }

  /** How Office.js can name the object in a later sync. */
  #identify(object) {
    return object.identity ?? (object.isTracked ? { _ReferenceId: this.session.keep(object) } : {});
  }

  #load(object, { Select, ...otherOptions }) {
    const unknown = Object.keys(otherOptions).find((option) => otherOptions[option] !== undefined);
    if (!Select?.length || unknown)
      throw notImplemented(`loading a ${object.constructor.name} by ${unknown ?? "default"}`);
    const read = (item) => ({
      ...item.identity,
      ...Object.fromEntries(Select.map((path) => this.#read(item, path.split("/")))),
    });
    return object.items ? { _Items: object.items.map(read) } : read(object);
  }

  #read(object, [property, ...rest]) {
    const name = this.#member(object, property[0].toUpperCase() + property.slice(1), "get");
    return [name, rest.length > 0 ? Object.fromEntries([this.#read(object[name], rest)]) : object[name]];
  }

  /** Checks that the object has a getter, setter or method of this name, and logs its use. */
  #member(object, name, kind) {
    const api = `${object.constructor.name}.${name}`;
    if (!Object.getOwnPropertyDescriptor(Object.getPrototypeOf(object), name)?.[kind]) {
      throw notImplemented(kind === "set" ? `setting ${api}` : api);
    }
    this.session.actions.push(api);
    return name;
  }
}
