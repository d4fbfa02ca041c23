/** Asks the local server. Rejects with words for the user if it is gone, or refuses. */
export async function askServer(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(() => {
    throw new Error("Questloom's server does not answer. Start it again.");
  });
  if (!response.ok) throw new Error((await response.text()) || `The server answered ${response.status}.`);
  return response;
}
