// Builds elements. Children that are strings become text, so a user's label is never markup.

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value != null) element.setAttribute(name, value);
  }
  return replace(element, children);
}

/** Make these the element's children. Arrays are flattened; null, undefined and false are skipped. */
export function replace(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child != null && child !== false));
  return element;
}

/** Sets those of the attributes that differ, since even an unchanged one has the element styled again. */
export function update(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  return element;
}

/**
 * Returns `draw(items, keyOf, make)`, which gives `parent` one child for each item, and returns these.
 * A child whose key was there before stays in place, since styling and laying out a new one is the slow part.
 */
export function keyedChildren(parent) {
  let drawn = new Map();
  return (items, keyOf, make) => {
    const before = drawn;
    drawn = new Map();
    for (const item of items) {
      const own = keyOf(item);
      const key = drawn.has(own) ? Symbol("twin") : own;
      drawn.set(key, before.get(key) ?? make(item));
    }
    for (const [key, child] of before) if (!drawn.has(key)) child.remove();
    let following = parent.firstChild;
    for (const child of drawn.values()) {
      if (child === following) following = following.nextSibling;
      else parent.insertBefore(child, following);
    }
    return [...drawn.values()];
  };
}

export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function button(label, onclick, attributes = {}) {
  return html("button", { type: "button", class: "button", onclick, ...attributes }, label);
}
