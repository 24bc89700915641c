"""The local page: a server on the loopback address, and the files that the browser gets.

`server` starts it. Every request passes `guard`, and `routes` hands it to a function of `page_api`
through `calls`. Calculations run in the processes of `workers`, which can be stopped. `static/` is
plain JavaScript with no build step; `static/main.js` says how it is laid out.
"""
