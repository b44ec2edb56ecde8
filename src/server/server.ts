import {
  type CancellationToken,
  type ClientCapabilities,
  CodeActionKind,
  type Connection,
  type Disposable,
  ErrorCodes,
  InlayHintRefreshRequest,
  LSPErrorCodes,
  MarkupKind,
  PositionEncodingKind,
  ResponseError,
  SemanticTokensRefreshRequest,
  SemanticTokensRegistrationType,
  type ServerCapabilities,
  SymbolInformation,
  type TextDocumentIdentifier,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { completion, TRIGGER_CHARACTERS } from './features/completion';
import { hover } from './features/hover';
import { inlayHints } from './features/inlay-hints';
import { foldingRanges, outline } from './features/outline';
import { quickFixes } from './features/quick-fixes';
import { LEGEND, semanticTokens } from './features/semantic-tokens';
import type { OpenLog } from './log/open-log';
import type { Survey } from './log/survey';
import { OpenLogs } from './open-logs';

/** Only by range: the tokens of a whole large log, after each edit, would hold up every other request. */
const TOKEN_OPTIONS = { legend: LEGEND, range: true };

/** Answers the Language Server Protocol for `.esclog` files. */
export class Server {
  private readonly logs: OpenLogs;
  private client: ClientCapabilities = {};
  private phase: 'new' | 'running' | 'shut down' = 'new';
  private tokenRegistration: Promise<Disposable | undefined> | undefined;

  constructor(private readonly connection: Connection) {
    this.logs = new OpenLogs(connection, () => this.refresh());
    connection.onInitialize(({ capabilities, workspaceFolders }) => {
      this.logs.workspaceUri = workspaceFolders?.[0]?.uri;
      this.client = capabilities;
      this.phase = 'running';
      return { capabilities: this.capabilities, serverInfo: { name: 'Ergoterm' } };
    });
    connection.onInitialized(() => this.registerTokens());
    connection.onShutdown(() => {
      this.phase = 'shut down';
      this.logs.dispose();
    });
    this.answerAboutPlaces();
    this.answerAboutWholeLogs();
  }

  private get capabilities(): ServerCapabilities {
    const { codeAction, semanticTokens: tokens } = this.client.textDocument ?? {};
    return {
      positionEncoding: PositionEncodingKind.UTF16,
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
      hoverProvider: true,
      completionProvider: { triggerCharacters: TRIGGER_CHARACTERS },
      inlayHintProvider: true,
      documentSymbolProvider: true,
      foldingRangeProvider: true,
      codeActionProvider: codeAction?.codeActionLiteralSupport && {
        codeActionKinds: [CodeActionKind.QuickFix],
      },
      semanticTokensProvider: tokens?.dynamicRegistration ? undefined : TOKEN_OPTIONS,
    };
  }

  private answerAboutPlaces(): void {
    const { connection } = this;
    connection.onHover(
      this.handler(({ decoded }, { position }) => {
        const [kind = MarkupKind.PlainText] = this.client.textDocument?.hover?.contentFormat ?? [];
        return hover(decoded, position, kind);
      }),
    );
    connection.onCompletion(this.handler((log, params) => completion(log, params, this.client)));
    connection.languages.inlayHint.on(this.handler(({ decoded }, { range }) => inlayHints(decoded, range)));
    connection.languages.semanticTokens.onRange(({ textDocument, range }, token) => {
      const log = this.logFor(textDocument, token);
      return log ? semanticTokens(log.decoded, range) : { data: [] };
    });
  }

  private answerAboutWholeLogs(): void {
    const { connection } = this;
    connection.onDocumentSymbol(
      this.handler(async (log, { textDocument: { uri } }, token) => {
        const survey = await surveyOf(log, token);
        const symbols = outline(log.decoded, survey);
        if (this.client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport) return symbols;
        return symbols.map(({ name, kind, range }) => SymbolInformation.create(name, kind, range, uri));
      }),
    );
    connection.onFoldingRanges(
      this.handler(async (log, _, token) => {
        const survey = await surveyOf(log, token);
        return foldingRanges(outline(log.decoded, survey)).slice(
          0,
          this.client.textDocument?.foldingRange?.rangeLimit,
        );
      }),
    );
    connection.onCodeAction(
      this.handler(async (log, { range, context }, token) => {
        const isWanted = context.only?.includes(CodeActionKind.QuickFix) ?? true;
        return isWanted ? quickFixes(log, await surveyOf(log, token), range) : [];
      }),
    );
  }

  private handler<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    answer: (log: OpenLog, params: Params, token: CancellationToken) => Result,
  ) {
    return (params: Params, token: CancellationToken): Result | null => {
      const log = this.logFor(params.textDocument, token);
      return log ? answer(log, params, token) : null;
    };
  }

  /** Throws the error that the protocol prescribes for a request that is not to be answered. */
  private logFor({ uri }: TextDocumentIdentifier, token: CancellationToken): OpenLog | undefined {
    if (this.phase === 'new')
      throw new ResponseError(ErrorCodes.ServerNotInitialized, 'Send initialize first.');
    if (this.phase === 'shut down')
      throw new ResponseError(ErrorCodes.InvalidRequest, 'The server has shut down.');
    if (token.isCancellationRequested) throw cancelled();
    return this.logs.find(uri);
  }

  /** A table has changed what the bytes mean, though the text is the same. */
  private refresh(): void {
    const { workspace } = this.client;
    if (workspace?.inlayHint?.refreshSupport) this.request(InlayHintRefreshRequest.type);
    if (this.tokenRegistration) this.registerTokens();
    else if (workspace?.semanticTokens?.refreshSupport) this.request(SemanticTokensRefreshRequest.type);
  }

  private request({ method }: { method: string }): void {
    this.connection.sendRequest(method).catch(this.noteRefusal);
  }

  /** VS Code ignores a refresh of tokens that come by range, but asks again when their provider is replaced. */
  private registerTokens(): void {
    if (!this.client.textDocument?.semanticTokens?.dynamicRegistration) return;
    const replace = async (previous: typeof this.tokenRegistration) => {
      (await previous)?.dispose();
      const options = { ...TOKEN_OPTIONS, documentSelector: null };
      return this.connection.client.register(SemanticTokensRegistrationType.type, options);
    };
    this.tokenRegistration = replace(this.tokenRegistration).catch(this.noteRefusal);
  }

  private readonly noteRefusal = (error: unknown): undefined => {
    this.connection.console.warn(`The editor refused a request: ${String(error)}`);
  };
}

const cancelled = () => new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');

function surveyOf(log: OpenLog, token: CancellationToken): Promise<Survey> {
  return new Promise((resolve, reject) => {
    token.onCancellationRequested(() => reject(cancelled()));
    log.survey().then((survey) => {
      if (survey) resolve(survey);
      else reject(new ResponseError(LSPErrorCodes.ContentModified, 'The log has changed.'));
    }, reject);
  });
}
