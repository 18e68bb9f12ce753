# The set-up is in docs/operating.md.
services:
  queuebot:
    build: .
    image: queuebot
    pull_policy: build
    init: true
    restart: unless-stopped
    volumes:
      - home:/queuebot
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ['no-new-privileges:true']
    logging:
      driver: local

volumes:
  home:
