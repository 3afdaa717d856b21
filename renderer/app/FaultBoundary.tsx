import { CircleAlert } from 'lucide-react';
import { Component } from 'react';
import type { ReactNode } from 'react';
import { Button } from '../components/Button';
import { Empty } from '../components/Empty';

/** Keeps a fault in one step from blanking the window. */
export class FaultBoundary extends Component<{ children: ReactNode }, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: String(error) };
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    const again = <Button onClick={() => this.setState({ message: undefined })}>Try again</Button>;
    return (
      <Empty icon={CircleAlert} title="This step could not be shown" action={again}>
        Your choices are kept. If it happens again, report this message: {this.state.message}
      </Empty>
    );
  }
}
