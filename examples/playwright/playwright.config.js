export const ports = (process.env.PORTS ?? '4301,4302').split(',')

export default {
  workers: 2,
  fullyParallel: true,
  use: { launchOptions: { executablePath: process.env.CHROMIUM } },
  webServer: ports.map((port) => ({
    command: `node server.js ${port}`,
    url: `http://127.0.0.1:${port}`,
  })),
}
