import { PrismaLibSql } from '@prisma/adapter-libsql';

type Client = ReturnType<PrismaLibSql['createClient']>;
type Transaction = Awaited<ReturnType<Client['transaction']>>;

/** The part of a transaction that Prisma's adapter uses. */
async function begin(client: Client): Promise<Pick<Transaction, 'execute' | 'commit' | 'rollback'>> {
  await client.execute('BEGIN');
  // `executeMultiple` rolls back whatever transaction its script leaves open, as a failed COMMIT can.
  return {
    execute: (statement) => client.execute(statement),
    commit: () => client.executeMultiple('COMMIT'),
    rollback: () => client.executeMultiple('ROLLBACK'),
  };
}

/**
 * libsql opens a connection for each transaction and never closes it, so every autosave would hold a file open until
 * the garbage collector came by. One connection is enough, as the adapter runs nothing else during a transaction.
 */
export class OneConnectionAdapter extends PrismaLibSql {
  override createClient(config: Parameters<PrismaLibSql['createClient']>[0]): Client {
    const client = super.createClient(config);
    return Object.assign(client, { transaction: () => begin(client) });
  }
}
