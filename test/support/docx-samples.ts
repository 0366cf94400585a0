import { toHtml } from '../../src/core';
import { DocxHost } from '../../src/hosts/docx';

export const BOLD = '<w:b/>';
export const SUBSCRIPT = '<w:vertAlign w:val="subscript"/>';

export const revision = (name, content, id = 1, author = 'Reviewer') =>
  `<w:${name} w:id="${id}" w:author="${author}">${content}</w:${name}>`;
export const deletedRun = (text) => `<w:r><w:delText xml:space="preserve">${text}</w:delText></w:r>`;
export const fieldMark = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
export const fieldCode = (code) => `<w:r><w:instrText xml:space="preserve">${code}</w:instrText></w:r>`;
export const field = (code, result) =>
  fieldMark('begin') + fieldCode(code) + (result ? fieldMark('separate') + result : '') + fieldMark('end');
export const control = (properties, content) =>
  `<w:sdt><w:sdtPr>${properties}</w:sdtPr><w:sdtContent>${content}</w:sdtContent></w:sdt>`;
export const table = (content, rowProperties = '') =>
  `<w:tbl><w:tr><w:trPr>${rowProperties}</w:trPr><w:tc>${content}</w:tc></w:tr></w:tbl>`;

/** A text box as Word writes it, once for itself and once for older readers. It goes inside a run. */
export const textBox = (content, fallback = content) =>
  '<mc:AlternateContent>' +
  `<mc:Choice Requires="wps"><w:drawing><wps:txbx><w:txbxContent>${content}</w:txbxContent></wps:txbx></w:drawing></mc:Choice>` +
  `<mc:Fallback><w:pict><v:textbox><w:txbxContent>${fallback}</w:txbxContent></v:textbox></w:pict></mc:Fallback>` +
  '</mc:AlternateContent>';

export async function markupOf(docx) {
  return (await DocxHost.open(docx).read()).map(toHtml);
}
