declare module 'virtual:holbook/book' {
  const book: import('../src/plugins/book/model.ts').Book;
  export default book;
}
