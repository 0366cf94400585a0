/** The JSON that office.js sends for one `context.sync()`, and the JSON that it takes as the answer. */

export const ActionType = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 } as const;
export const PathType = { root: 1, newObject: 2, method: 3, property: 4, reference: 6, nullObject: 7 } as const;

export interface ArgumentInfo {
  Arguments?: unknown[];
  /** Parallel to the arguments: the path of an object, or 0 for a literal. */
  ReferencedObjectPathIds?: number[];
}

export interface QueryInfo {
  Select?: string[];
  Expand?: string[];
  Top?: number;
  Skip?: number;
}

export interface Action {
  Id: number;
  ActionType: number;
  Name: string;
  ObjectPathId: number;
  ArgumentInfo?: ArgumentInfo;
  QueryInfo?: QueryInfo;
}

export interface ObjectPath {
  ObjectPathType: number;
  Name: string;
  ParentObjectPathId: number;
  ArgumentInfo?: ArgumentInfo;
}

export interface Request {
  Actions: Action[];
  ObjectPaths: Record<number, ObjectPath>;
}

export interface Results {
  Results: { ActionId: number; Value: unknown }[];
  TraceIds: number[];
}

export interface Failure {
  Error: { Code: string; Message: string; Location: string; ActionIndex: number };
  ProcessedResults: Results;
}

export type Response = Results | (Failure & Pick<Results, 'TraceIds'>);
