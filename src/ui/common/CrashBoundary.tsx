import { Component, type ReactNode } from 'react';
import { blameOpenDocument } from '../../state/crashGuard';
import { pageUrl } from '../../state/links';
import { preferences } from '../../state/preferences';

export class CrashBoundary extends Component<{ children: ReactNode }, { hasCrashed: boolean }> {
  state = { hasCrashed: false };

  static getDerivedStateFromError(): { hasCrashed: boolean } {
    return { hasCrashed: true };
  }

  componentDidCatch(): void {
    blameOpenDocument();
  }

  render(): ReactNode {
    if (!this.state.hasCrashed) return this.props.children;
    const { warnings } = preferences.getState().messages;
    return (
      <main className="crash">
        <p role="alert">{warnings.pageCrashed}</p>
        <a href={pageUrl()}>{warnings.startAgain}</a>
      </main>
    );
  }
}
