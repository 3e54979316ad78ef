// A site's own two pages: the contents, and Lab.
import { escapeHtml } from "../../figures/html";
import type { Chapter } from "../export/chapters";
import { linkHtml, pageHtml } from "../export/page";
import { readLabManifest } from "../lab/bundle";
import { labPageHtml, labPolicy } from "../lab/page-html";
import type { SiteConfig } from "./config";

export function contentsPage(title: string, chapters: readonly Chapter[]): string {
  const rows = chapters.map(
    (chapter) => `<li>${linkHtml(chapter)} <a href="${escapeHtml(chapter.inLab!)}">in Lab</a></li>`,
  );
  const body = `<h1>${escapeHtml(title)}</h1>
<p>Read a chapter here, or open it in Lab to run its code, change it and answer its exercises. There is nothing to install.</p>
<ul class="chapters">${rows.join("\n")}</ul>
<p>What you write in Lab is saved in this browser only. <b>Download my work</b>, at the top of Lab, gives you all of it as one zip, to hand in or to take to another computer.</p>`;
  return pageHtml({ title, body, links: [], scripts: [], inLab: "lab/" });
}

/** Lab reads its own address as its modules load, and only the browser knows where the folder was put. */
const FIND_ADDRESS = `{
  const element = document.getElementById("jupyter-config-data");
  const config = { ...JSON.parse(element.textContent), baseUrl: new URL("..", location.href).pathname };
  element.textContent = JSON.stringify(config);
  if (location.protocol === "file:") addEventListener("DOMContentLoaded", () => {
    document.documentElement.innerHTML = "<p>Lab cannot run from a folder on a disk. Upload the site to a web host, and open it there.";
  });
}`;

/** `bundle` is the folder of Lab's files, from the site's root. */
export function labPage(site: SiteConfig, bundle: string): string {
  const config = {
    appVersion: readLabManifest().version,
    staticUrl: `../${bundle}`,
    themesUrl: `/${bundle}/themes`,
    mode: "multiple-document",
    workspace: "default",
    site,
  };
  const head = `<meta http-equiv="Content-Security-Policy" content="${labPolicy("'self'")}">
<script>${FIND_ADDRESS}</script>`;
  return labPageHtml(config, `../${bundle}`, head);
}
