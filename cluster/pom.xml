<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.idastar</groupId>
    <artifactId>idastar-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>idastar-cluster</artifactId>
  <description>Runs a sweep's search on Apache Spark.</description>

  <properties>
    <runnable.name>idastar-spark</runnable.name>
    <runnable.main>org.idastar.cluster.SparkMain</runnable.main>
    <spark.home>${project.build.directory}/spark</spark.home>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.idastar</groupId>
      <artifactId>idastar-harness</artifactId>
    </dependency>
    <!-- The command line's libraries, which the harness leaves optional. -->
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
    <!-- Spark's own copies of these come first on its class path, so they are the ones to test with. -->
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.21.2</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <!-- A Spark installation for the tests, from Maven's jars alone, without what our own jar must bring. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <outputDirectory>${spark.home}/jars</outputDirectory>
              <includeScope>compile</includeScope>
              <excludeGroupIds>org.idastar,net.openhft,org.agrona,org.hipparchus,info.picocli,me.tongfei,org.webjars</excludeGroupIds>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The tests submit the packaged jar, so they run after packaging. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
            <configuration>
              <systemPropertyVariables>
                <spark.home>${spark.home}</spark.home>
                <spark.jar>${project.build.directory}/${runnable.name}.jar</spark.jar>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
