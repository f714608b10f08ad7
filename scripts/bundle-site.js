export async function bundleSiteAssets() {}
