// Clicks every cell of a page, and leaves what it saw in the title for BrowserTest.
addEventListener('load', async () => {
  const panel = document.getElementById('cell');
  const texts = (root, selector) => [...root.querySelectorAll(selector)].map(node => node.textContent);
  const seen = {opened: panel ? texts(panel, 'h2') : [], cells: {}, perfect: {}};
  let overflow = document.documentElement.scrollWidth > innerWidth;
  for (const link of document.querySelectorAll('.grid a')) {
    if (link.hash !== location.hash) {
      await new Promise(shown => {
        addEventListener('hashchange', shown, {once: true});
        link.click();
      });
    }
    panel.querySelectorAll('details').forEach(branches => branches.dispatchEvent(new Event('toggle')));
    overflow ||= panel.scrollWidth > panel.clientWidth;
    seen.cells[link.hash.slice(1)] = {
      text: panel.textContent,
      matrices: texts(panel, 'pre'),
      bars: texts(panel, 'rect title'),
      bounds: Object.fromEntries([...panel.querySelectorAll('.numbers tr')].map(row =>
        [row.firstChild.textContent, row.lastChild.textContent])),
      files: [...panel.querySelectorAll('a[href^="./"]')].map(file => file.getAttribute('href'))};
  }
  const choice = document.querySelector('#growth select');
  for (const option of choice?.options ?? []) {
    choice.value = option.value;
    choice.dispatchEvent(new Event('change'));
    seen.perfect[option.value] = [...new Set(texts(document, '#growth .perfect title'))].join('; ');
    window.faults.push(...(document.getElementById('growth').innerHTML.match(/NaN|Infinity/) ?? []));
  }
  Object.assign(seen, {
    overflow, faults: window.faults, images: document.images.length, heading: texts(document, 'h1'),
    bars: texts(document, 'main rect title'), matrices: texts(document, 'main pre')});
  document.title = encodeURIComponent(JSON.stringify(seen));
});
