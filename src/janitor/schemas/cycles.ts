/**
 * Tarjan's strongly connected components. Each component comes after all that it points to.
 * Iterative, because a chain of schemas can be longer than the call stack.
 */
export function components<Node>(nodes: Iterable<Node>, edges: (node: Node) => Node[]): Node[][] {
  const result: Node[][] = []
  const pending: Node[] = []
  /** A node's place in `pending`, or Infinity once its component is out. */
  const place = new Map<Node, number>()
  const enter = (node: Node): { at: number; low: number; next: Node[] } => {
    const at = pending.push(node) - 1
    place.set(node, at)
    return { at, low: at, next: edges(node) }
  }
  for (const root of nodes) {
    const path = place.has(root) ? [] : [enter(root)]
    for (let frame = path.at(-1); frame; frame = path.at(-1)) {
      const next = frame.next.pop()
      if (next !== undefined) {
        if (place.has(next)) frame.low = Math.min(frame.low, place.get(next)!)
        else path.push(enter(next))
        continue
      }
      path.pop()
      if (frame.low < frame.at) {
        path.at(-1)!.low = Math.min(path.at(-1)!.low, frame.low)
      } else {
        result.push(pending.splice(frame.at))
        for (const node of result.at(-1)!) place.set(node, Infinity)
      }
    }
  }
  return result
}
