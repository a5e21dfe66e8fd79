// Both pages are fixed text. What users write reaches them only through `textContent`.
export const SIGN_IN_PAGE = `<!doctype html>
<title>Sign in</title>
<form method="post">
  <label>Your name <input name="name" maxlength="40" required autofocus></label>
  <button>Sign in</button>
</form>`

export const ROOM_PAGE = `<!doctype html>
<title>Chat</title>
<ul id="lines"></ul>
<form id="talk"><label>Message <input name="text" required disabled></label></form>
<form method="post" action="/sign-out"><button>Sign out</button></form>
<script type="module">
  const form = document.querySelector('#talk')
  function show(text) {
    document.querySelector('#lines').appendChild(document.createElement('li')).textContent = text
  }

  const arrivals = new EventSource(location.pathname + '/arrivals')
  arrivals.addEventListener('arrival', ({ data }) => show(data + ' has arrived'))
  await new Promise((resolve) => arrivals.addEventListener('open', resolve))

  let socket
  function connect() {
    socket = new WebSocket(location.origin.replace('http', 'ws') + location.pathname + '/socket')
    socket.addEventListener('message', ({ data }) => show(data))
    socket.addEventListener('open', () => (form.text.disabled = false))
    socket.addEventListener('close', ({ code }) => {
      form.text.disabled = true
      // Its server is going away, and another may be there.
      if (code === 1001) setTimeout(connect, 200)
    })
  }
  connect()
  form.addEventListener('submit', (event) => {
    event.preventDefault()
    socket.send(form.text.value)
    form.reset()
  })
</script>`
