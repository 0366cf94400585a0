const names = (list: string): Set<string> => new Set(list.split(','));

const TYPED = names(
  'abbrev,abbr,abbreviation,acronym,short,shortform,shortcut,shorthand,trigger,hotstring,typo,typed,type,misspelling,' +
    'misspelled,misspelt,mistake,error,wrong,incorrect,bad,find,findwhat,search,from,old,original,before,source,input,' +
    'key,keyword,name,word,term,entry,replace,s1,columna,column1,' +
    '缩写,简写,缩略语,错误,错词,错别字,原文,原词,查找,输入,名称,替换,' +
    'kürzel,abkürzung,falsch,ersetzen,abréviation,remplacer,abreviatura,reemplazar',
);
const REPLACEMENT = names(
  'expansion,expanded,long,longform,full,fullform,fulltext,phrase,text,meaning,definition,fix,correction,corrected,' +
    'correct,right,good,replace,replacement,replacewith,with,to,new,after,target,output,result,value,snippet,columnb,' +
    'column2,全称,全文,展开,正确,更正,正词,替换,替换为,输出,值,' +
    'langform,ersetzung,korrektur,richtig,durch,par,remplacement,con,reemplazo',
);
const NOTE = names('note,notes,comment,comments,remark,remarks,description,备注,说明,注释');

export const headerKey = (cell: string): string => cell.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
const isIn = (known: Set<string>, cell: string): boolean =>
  known.has(headerKey(cell)) || known.has(headerKey(cell).replace(/(?:s|word|text|spelling)$/, ''));

export interface Columns {
  typed: number;
  replacement: number;
  note?: number;
}

/** Which columns hold what, if `cells` is a header row in words that people commonly use. */
export function headerColumns(cells: readonly string[]): Columns | undefined {
  const indexes = (known: Set<string>): number[] => cells.flatMap((cell, index) => (isIn(known, cell) ? [index] : []));
  const replacements = indexes(REPLACEMENT);
  // "Replace" heads either column: Find / Replace, and Replace / With.
  const typed = indexes(TYPED).find((index) => !replacements.includes(index)) ?? indexes(TYPED)[0];
  const replacement = replacements.find((index) => index !== typed);
  if (typed === undefined || replacement === undefined) return undefined;
  return { typed, replacement, note: indexes(NOTE)[0] };
}

/** A capitalised first row above entries in small letters is a title, whatever its language. */
export function looksLikeTitle(first: string, below: readonly string[]): boolean {
  const isCapitalised = (text: string): boolean => /^\p{Lu}\p{Ll}{2}/u.test(text);
  return isCapitalised(first) && below.length >= 3 && !below.some(isCapitalised);
}
