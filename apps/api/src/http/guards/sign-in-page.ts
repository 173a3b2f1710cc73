const LOGO = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="#5145cd"/>' +
    '<path d="M11 8h10l5 6.5L16 26 6 14.5z" fill="#fff" fill-opacity=".55"/>' +
    '<path d="M6 14.5h20L16 26z" fill="#fff" fill-opacity=".6"/><path d="M16 8l4.5 6.5L16 26l-4.5-11.5z" fill="#fff"/></svg>',
)}`;

const STYLE = `
  :root { color-scheme: light dark; --focus: light-dark(#5145cd, #a39cff); --error: light-dark(#bb2030, #ff939b); }
  * { box-sizing: border-box; }
  body { display: grid; place-items: center; min-height: 100vh; margin: 0; font: 14px/1.5 system-ui, sans-serif;
    color: light-dark(#1a1f2e, #e7e9ef); background: light-dark(#f6f7f9, #0f1117); }
  form { display: grid; gap: 8px; width: min(400px, 92vw); padding: 32px; border-radius: 12px;
    border: 1px solid light-dark(#e2e5eb, #2a2f3b); background: light-dark(#fff, #171a22); }
  h1 { margin: 8px 0 0; font-size: 20px; }
  p { margin: 0 0 12px; color: light-dark(#515a6e, #a9b0c0); }
  [role=alert] { margin: 0; color: var(--error); }
  label { font-weight: 600; }
  input, button { height: 38px; padding: 0 12px; border-radius: 6px; font: inherit; }
  input { border: 1px solid light-dark(#8790a2, #6b748a); background: none; outline-offset: -1px; }
  input[aria-invalid] { --focus: var(--error); border-color: var(--error); }
  button { margin-top: 12px; border: 0; outline-offset: 2px; color: #fff; background: light-dark(#5145cd, #6459e6);
    font-weight: 600; cursor: pointer; }
  :focus-visible { outline: 2px solid var(--focus); }
`;

/**
 * It stands alone, so that nothing of the app is served before signing in. It shows no text from the request: the form
 * has no action, so it posts to the page's own address, which names the page to go on to.
 */
export function signInPage({ wasRefused }: { wasRefused: boolean }): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Sign in to Gemline</title>
    <link rel="icon" href="${LOGO}">
    <style>${STYLE}</style>
  </head>
  <body>
    <main>
      <form method="post">
        <img src="${LOGO}" alt="" width="40" height="40">
        <h1>Sign in to Gemline</h1>
        <p>Enter the token that the server printed when it started, or ask whoever runs it.</p>
        <label for="token">Access token</label>
        <input id="token" name="token" type="password" autocomplete="current-password" required autofocus
          ${wasRefused ? 'aria-invalid="true" aria-describedby="refusal"' : ''}>
        ${wasRefused ? '<p id="refusal" role="alert">That is not this server’s token.</p>' : ''}
        <button>Sign in</button>
      </form>
    </main>
  </body>
</html>
`;
}
