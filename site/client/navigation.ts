// Keeps the sidebar at the reader's place, and lets the keyboard reach what scrolls sideways.
const sidebar = document.querySelector<HTMLElement>('.sidebar')!;
const headings = [...sidebar.querySelectorAll<HTMLAnchorElement>('.headings a')].map((link) => ({
  link,
  heading: document.getElementById(decodeURIComponent(link.hash.slice(1))),
}));

function revealChapter(): void {
  const entry = sidebar.querySelector<HTMLElement>('[aria-current]');
  if (entry && entry.offsetTop > sidebar.clientHeight * 0.6)
    sidebar.scrollTop = entry.offsetTop - sidebar.clientHeight / 3;
}

function markSection(): void {
  const reached = headings.findLast(
    ({ heading }) => heading && heading.getBoundingClientRect().top < innerHeight / 3,
  );
  for (const { link } of headings) link.classList.toggle('reached', link === reached?.link);
}

const overflow = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.scrollWidth > target.clientWidth) target.setAttribute('tabindex', '0');
    else target.removeAttribute('tabindex');
  }
});
document.querySelectorAll('.prose :is(table, .katex-display)').forEach((box) => {
  overflow.observe(box);
});

revealChapter();
markSection();
addEventListener('scroll', markSection, { passive: true });
sidebar.addEventListener('toggle', revealChapter);
sidebar.addEventListener('click', ({ target }) => {
  if ((target as Element).closest('a') && sidebar.matches(':popover-open')) sidebar.hidePopover();
});
