/** Fetches and reads each JSON file once. A request that failed is made again the next time. */
export function loader<File, T>(read: (file: File) => T): (url: string) => Promise<T> {
  const requests = new Map<string, Promise<T>>();
  const load = async (url: string): Promise<T> => {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`${url}: ${response.status}`);
    return read((await response.json()) as File);
  };
  return (url) => {
    let request = requests.get(url);
    if (!request) {
      request = load(url);
      requests.set(url, request);
      request.catch(() => requests.delete(url));
    }
    return request;
  };
}
