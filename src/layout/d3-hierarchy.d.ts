import 'd3-hierarchy';

// d3-hierarchy exports its node class, but its published types leave it out.
declare module 'd3-hierarchy' {
  export const Node: new <Datum>(data: Datum) => HierarchyNode<Datum>;
}
