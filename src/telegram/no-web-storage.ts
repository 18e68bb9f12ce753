// GramJS looks for a browser's `localStorage` as it loads, and Node 25 and later warn of any look.
// So this must be imported before GramJS.
Reflect.deleteProperty(globalThis, 'localStorage');
