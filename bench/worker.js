const [moduleUrl, name, args] = process.argv.slice(2);
const module = await import(moduleUrl);
process.stdout.write(JSON.stringify(await module[name](...JSON.parse(args))));
