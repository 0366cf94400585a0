import type { Site } from './settings';
import { escapeAttribute } from './xml';

const STYLE = `:root{color-scheme:light dark}body{font:16px/1.55 "Segoe UI",system-ui,sans-serif;max-width:42rem;margin:2rem auto;padding:0 1rem}nav a{margin-right:1rem}section{margin:2rem 0}`;

function page(title: string, english: string, chinese: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src 'self'">
<title>${title}</title>
<link rel="icon" href="assets/icon-32.png">
<style>${STYLE}</style>
<nav><a href="index.html">Emend</a><a href="support.html">Support</a><a href="privacy.html">Privacy</a><a href="#zh" lang="zh-CN">中文</a></nav>
<main>
<section><h1>${title}</h1>${english}</section>
<section id="zh" lang="zh-CN">${chinese}</section>
</main>
</html>
`;
}

function contactOf({ provider, contact }: Site): string {
  return escapeAttribute(contact ? `${provider} (${contact})` : provider);
}

export function homePage(): string {
  return page(
    'Emend',
    `<p>AutoCorrect for technical writing in Microsoft Word. It turns H2O, m3/d and 5KW into H<sub>2</sub>O, m<sup>3</sup>/d and 5kW, over a whole report or as you type.</p>
<p>To try it in Word on the web, save a manifest, then choose Home, Add-ins, More Settings, Upload My Add-in.</p>
<ul><li><a href="manifest.xml" download>manifest.xml</a> is for Word 2021 and later.</li>
<li><a href="manifest-shared-runtime.xml" download>manifest-shared-runtime.xml</a> is for Microsoft 365 and Word 2024. It adds keyboard shortcuts, and corrects typing while the pane is closed.</li></ul>
<p>Emend is under the MIT licence. It includes <a href="licences.txt">open-source packages</a>, and word lists whose licences stand beside them in the <code>data</code> folder.</p>`,
    `<h2>Emend</h2><p>Microsoft Word 中面向科技写作的自动更正：把 H2O、m3/d、5KW 改为 H<sub>2</sub>O、m<sup>3</sup>/d、5kW，可处理整篇报告，也可在键入时更正。</p>
<p>在 Word 网页版中试用：保存上面的一个清单文件，然后依次选择“开始”“加载项”“更多设置”“上传我的加载项”。第一个适用于 Word 2021 及更高版本；第二个适用于 Microsoft 365 和 Word 2024，支持快捷键，窗格关闭后仍可更正键入内容。</p>`,
  );
}

export function supportPage(site: Site): string {
  return page(
    'Emend support',
    `<h2>Getting started</h2><p>Choose Emend on the Home tab, and scan the document. Certain corrections come ticked, and suggestions do not. Nothing changes until you apply them.</p>
<h2>A correction is wrong</h2><p>Undo it in the pane's list of changes, and tell Emend never to correct that text.</p>
<h2>A correction was skipped</h2><p>Emend leaves fields, locked content and any text that it cannot place for certain. The pane names each one.</p>
<h2>My databases are gone</h2><p>They are stored by Word's built-in browser, which an Office update can reset. Make a backup under Settings, and restore it there.</p>
<h2>Reporting a fault</h2><p>Run “Check this Word” under Settings in an empty document, and send its report to ${contactOf(site)}.</p>`,
    `<h2>Emend 支持</h2><h3>开始使用</h3><p>在“开始”选项卡中选择 Emend，然后扫描文档。确定的更正已勾选，建议未勾选。应用之前，文档不会有任何改动。</p>
<h3>更正有误</h3><p>在窗格的更改列表中撤消，并让 Emend 不再更正该文字。</p>
<h3>更正被跳过</h3><p>Emend 不改动域、锁定的内容以及无法准确定位的文字，窗格会逐一列出。</p>
<h3>数据库不见了</h3><p>数据库保存在 Word 内置的浏览器中，Office 更新可能将其重置。请在“设置”中备份和还原。</p>
<h3>报告问题</h3><p>在空白文档中运行“设置”里的 Word 检查，并把报告发送给 ${contactOf(site)}。</p>`,
  );
}

export function privacyPage(site: Site): string {
  const address = site.contributeUrl && escapeAttribute(site.contributeUrl);
  const plan = {
    en: `<li>A database of your own, to ${address}, only if you join the improvement plan and press Send. The pane shows exactly what will be sent. It is used to improve the shared rules.</li>`,
    zh: `<li>仅当您加入改进计划并点击发送时，才会把您自己的数据库发送到 ${address}，用于改进共享规则。窗格会完整显示将要发送的内容。</li>`,
  };
  return page(
    'Emend privacy statement',
    `<p>Emend reads and corrects your document on your own device. It never sends the document's text anywhere. It has no accounts, cookies or analytics.</p>
<h2>What is requested over the network</h2><ul><li>Emend's own files, from this site, whose host may log your IP address as any web server does.</li>
<li>office.js, from Microsoft, which every Office add-in loads. Microsoft's privacy statement covers it.</li>
<li>Team databases, only from addresses that you subscribe to.</li>${address ? plan.en : ''}</ul>
<h2>What is stored</h2><p>Settings, databases, dictionaries and the change log stay in the storage of Word's built-in browser on your device. The change log holds the paragraphs that Emend corrected, so that you can undo. A database that you embed in a document, and the corrections that you ignore in it, travel with that file.</p>
<h2>Contact</h2><p>${contactOf(site)}</p>`,
    `<h2>Emend 隐私声明</h2><p>Emend 在您自己的设备上读取和更正文档，绝不会把文档文字发送到任何地方。它没有账户、Cookie 或统计分析。</p>
<h3>网络请求</h3><ul><li>来自本站的 Emend 文件。与所有网站一样，服务器可能记录您的 IP 地址。</li><li>来自 Microsoft 的 office.js，所有 Office 加载项都会加载，适用 Microsoft 的隐私声明。</li><li>团队数据库，仅来自您订阅的地址。</li>${address ? plan.zh : ''}</ul>
<h3>存储的内容</h3><p>设置、数据库、词典和更改记录保存在您设备上 Word 内置浏览器的存储中。更改记录包含被更正的段落，以便撤消。嵌入文档的数据库以及在该文档中忽略的更正会随文件一起保存。</p>
<h3>联系方式</h3><p>${contactOf(site)}</p>`,
  );
}
