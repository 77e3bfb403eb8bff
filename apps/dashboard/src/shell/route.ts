import { useEffect, useState } from 'preact/hooks';

export type Route =
  { readonly page: 'editor' | 'workers' } | { readonly page: 'job'; readonly id: string };

export function linkTo(route: Route): string {
  return route.page === 'job' ? `#/jobs/${route.id}` : `#/${route.page}`;
}

export function goTo(route: Route): void {
  location.hash = linkTo(route);
}

function currentRoute(): Route {
  const id = /^#\/jobs\/([^/]+)$/.exec(location.hash)?.[1];
  if (id !== undefined) return { page: 'job', id };
  return { page: location.hash === '#/workers' ? 'workers' : 'editor' };
}

export function useRoute(): Route {
  const [route, setRoute] = useState(currentRoute);
  useEffect(() => {
    const update = (): void => setRoute(currentRoute());
    addEventListener('hashchange', update);
    return () => removeEventListener('hashchange', update);
  }, []);
  return route;
}
