// For eslint, whose compiler cannot follow an import of a component. vue-tsc sees the real types.
declare module '*.vue' {
  const component: import('vue').Component;
  export default component;
}
