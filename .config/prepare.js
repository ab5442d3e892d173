// Builds the package when it is installed from a checkout or from git.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// For `npm install --global` of a git URL, npm passes its global flag on and installs no build tools here.
if (!existsSync('node_modules/vite')) {
  execSync('npm ci --global=false --location=project --prefix=. --include=dev --ignore-scripts', {
    stdio: 'inherit',
  });
}
execSync('npm run build', { stdio: 'inherit' });
