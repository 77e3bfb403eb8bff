// The token stays in this tab, and is never left in the address bar or its history.

const KEY = `tramway token ${location.pathname}`;
const IN_LINK = /^#token=(.+)$/;

export function savedToken(): string | undefined {
  const given = IN_LINK.exec(location.hash)?.[1];
  if (given !== undefined) {
    saveToken(new URLSearchParams(`token=${given.replaceAll('+', '%2B')}`).get('token') ?? '');
    history.replaceState(null, '', location.pathname);
  }
  return sessionStorage.getItem(KEY) ?? undefined;
}

export function saveToken(token: string | undefined): void {
  if (token === undefined) sessionStorage.removeItem(KEY);
  else sessionStorage.setItem(KEY, token);
}
