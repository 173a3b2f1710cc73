const STYLE = `
  :root { color-scheme: light dark; --accent: #5145cd; }
  * { box-sizing: border-box; }
  body { display: grid; place-items: center; min-height: 100vh; margin: 0; font: 14px/1.5 system-ui, sans-serif;
    color: light-dark(#1a1c23, #e8e9ee); background: light-dark(#f5f6f8, #111218); }
  form { display: grid; gap: 10px; width: min(380px, 92vw); padding: 32px; border-radius: 12px;
    border: 1px solid light-dark(#dfe1e7, #2d303b); background: light-dark(#fff, #1a1c24); }
  h1 { margin: 0; font-size: 20px; }
  p { margin: 0 0 8px; color: light-dark(#565b69, #a4a8b5); }
  [role=alert] { margin: 0; color: light-dark(#b42318, #fda29b); }
  label { font-weight: 600; }
  input, button { height: 38px; padding: 0 12px; border-radius: 6px; font: inherit; }
  input { border: 1px solid light-dark(#8a8f9c, #6b7080); background: none; }
  button { margin-top: 8px; border: 0; color: #fff; background: var(--accent); font-weight: 600; cursor: pointer; }
  :focus-visible { outline: 2px solid light-dark(var(--accent), #a5b4fc); outline-offset: 2px; }
`;

/** It stands alone, so that nothing of the app is served before signing in. It shows no text from the request. */
export function signInPage({ wasRefused }: { wasRefused: boolean }): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Sign in to Gemline</title>
    <link rel="icon" href="data:,">
    <style>${STYLE}</style>
  </head>
  <body>
    <main>
      <form method="post" action="/sign-in">
        <h1>Sign in to Gemline</h1>
        <p>Enter the token that the server printed when it started, or ask whoever runs it.</p>
        <label for="token">Access token</label>
        <input id="token" name="token" type="password" autocomplete="current-password" required autofocus>
        ${wasRefused ? '<p role="alert">That is not this server’s token.</p>' : ''}
        <button>Sign in</button>
      </form>
    </main>
  </body>
</html>
`;
}
