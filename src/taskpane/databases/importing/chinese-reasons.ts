import type { ListReport, Loss, ReportCause } from '../../../formats';

const REASONS: Record<ReportCause, string> = {
  noSeparator: '键入内容和替换文本之间缺少“{detail}”。',
  nothingTyped: '缺少键入内容。',
  noReplacement: '替换文本为空。',
  noChange: '替换文本与键入内容相同。',
  duplicate: '与第 {detail} 条（行）重复。',
  conflict: '第 {detail} 条（行）已给出另一个替换文本。',
  tooLong: '超出了 {detail} 个字符的上限。',
  controlCharacter: '含有控制字符 {detail}。',
  typedBreak: '键入内容跨越多行，而匹配只限于一个段落之内。',
  extraCells: '单元格比其他行多。含有“{detail}”的替换文本请用英文双引号括起来。',
  openQuote: '单元格的双引号没有闭合。',
  unknownSetting: '无法识别设置“{detail}”。',
  notText: '替换内容不是文本。',
  script: '此条目会运行脚本。',
  keystrokes: '此条目会按下按键 {detail}。',
  keepsTyped: '此条目会保留已键入的内容（选项 B0）。',
  switchedOff: '此条目在文件中已被停用。',
  espansoFeature: '使用了 espanso 的“{detail}”，不是简单的替换。',
  formattedElsewhere: '替换文本与键入内容相同。LibreOffice 把带格式的文本保存在列表之外。',
  symbolFont: '含有无法转换为 Unicode 的符号字体字符（{detail}）。',
  object: '含有图片、表格、域或公式。',
  badRule: '{detail}',
  title: '已视为标题或表头，不作为条目。',
  encoding: '文件未标明编码，已按 {detail} 读取。如有乱码，请选择其他编码。',
  curlyQuotes: '弯引号已按直引号读取。',
  otherSeparator: '这些行也可以按“{detail}”拆分。如果条目不对，请选择格式。',
  firstSpace: '多于两个词的行已在第一个空格处拆分。',
  repeatedSeparator: '这一行中有多个“{detail}”，请检查拆分位置。',
  inlineComment: '“ # ”之后的文本已视为注释。',
  unusedColumns: '未使用这些列：{detail}。',
  longCell: '带引号的单元格一直延续到第 {detail} 行，请确认引号无误。',
  choices: '有多个更正或附有说明（{detail}），因此仅将第一个作为建议。',
  exception: '已作为例外，使其他条目不更改这个词。',
  condition: '条件未能导入：其下的条目在任何地方都会生效。',
  symbolReplaced: '其中的符号字体字符已换成 {detail}。',
  caretMark: '已略去光标标记 $|$。',
  wordCapitals: '大写只沿用到第一个词，而不是每个词。',
  imports: '未读取它所引用的其他文件，请分别导入。',
  notPlain: '此格式只能保存简单的替换。如需保留，请导出为 JSON。',
  notOneLine: '写成一行后无法原样读回。如需保留，请导出为 CSV 或 JSON。',
  settingsLost: '此格式无法保存：{detail}。如需全部保留，请导出为 JSON。',
  newerFeatures: '旧版加载项不支持：{detail}。',
};

const LOSSES: Record<Loss, string> = {
  'matching inside words': '词内匹配',
  'letter-case options': '大小写选项',
  'acting on documents': '用于整篇文档',
  'only suggesting': '仅给出建议',
  'spaces at the edges': '首尾空格',
  notes: '备注',
  formatting: '格式',
  exceptions: '例外',
};

export function chineseReason({ cause, detail = '' }: ListReport): string {
  const shown =
    cause === 'settingsLost'
      ? detail
          .split(', ')
          .map((loss) => LOSSES[loss as Loss])
          .join('、')
      : detail;
  return REASONS[cause].replace('{detail}', () => shown);
}
