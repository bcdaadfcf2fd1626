/// <reference types="vite/client" />
/// <reference types="@specmock/node/client" />
