-- CreateTable
CREATE TABLE "Pipeline" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "revision" INTEGER NOT NULL,
    "summary" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL,
    "updatedAt" DATETIME NOT NULL,
    "deletedAt" DATETIME
);

-- CreateTable
CREATE TABLE "Version" (
    "pipelineId" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "savedAt" DATETIME NOT NULL,
    "restoredFrom" INTEGER,
    "landmark" BOOLEAN NOT NULL DEFAULT false,
    "summary" TEXT NOT NULL,
    "content" TEXT NOT NULL,

    PRIMARY KEY ("pipelineId", "revision"),
    CONSTRAINT "Version_pipelineId_fkey" FOREIGN KEY ("pipelineId") REFERENCES "Pipeline" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
