// A preload: says how much memory this process, without its children, held at the most.
process.on('exit', () =>
  console.error(`peak memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`),
);
